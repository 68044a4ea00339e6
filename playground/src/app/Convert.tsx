import { useState } from 'react';
import { editBetween } from '../../../src/syntax/ranges.ts';
import { runTask } from '../compile/client.ts';
import type { Report } from '../convert/index.ts';
import type { EditorHandle } from '../editor/Editor.tsx';
import type { Project } from '../share/project.ts';
import { Icon } from './Icon.tsx';
import { notify } from './workspace.ts';

interface ButtonProps {
  project: Project;
  hasDirectives: boolean;
  onChange: EditorHandle['change'];
  onReport(report: Report): void;
}

export function ConvertButton({ project, hasDirectives, onChange, onReport }: ButtonProps) {
  const [isBusy, setIsBusy] = useState(false);

  async function convert() {
    if (isBusy) return;
    setIsBusy(true);
    const report = await runTask('convert', project);
    setIsBusy(false);
    if (!report)
      notify({
        text: 'The code could not be converted. Check it for errors, and your connection.',
        isError: true,
      });
    else if (report.code === project.code || onChange(project, [editBetween(project.code, report.code)]))
      onReport(report);
    else notify({ text: 'The code changed while it was being converted. Try again.', isError: true });
  }

  return (
    <>
      <span x-if={hasDirectives} className="push wide-only aside">
        Move the cursor to see what each part becomes
      </span>
      <span x-else className="push wide-only aside">
        No directives here yet
      </span>
      <button
        x-class={['convert', hasDirectives ? 'quiet' : 'primary']}
        aria-disabled={isBusy}
        x-on:click={convert}
      >
        {isBusy ? 'Converting…' : 'Convert to directives'}
      </button>
    </>
  );
}

interface ReportProps {
  report: Report;
  onSelect(line: number, column: number): void;
  onUndo(): void;
  onClose(): void;
}

export function ConvertReport({
  report: { converted, left, lacksTypes },
  onSelect,
  onUndo,
  onClose,
}: ReportProps) {
  return (
    <div className="drawer problems" role="status" aria-label="Conversion">
      <div className="drawer-bar">
        <p x-if={converted + left.length === 0}>There is no plain condition, loop or field to convert.</p>
        <p x-else>
          Converted {converted}, left {left.length}.
        </p>
        <button x-if={converted > 0} className="link" x-on:click={onUndo}>
          Undo
        </button>
        <button className="quiet icon push" aria-label="Close the report" x-on:click={onClose}>
          <Icon name="close" />
        </button>
      </div>
      <button
        x-for={({ reason, line, column }, index) in left}
        key={index}
        className="row"
        x-on:click={() => onSelect(line, column)}
      >
        <span>Left, as {reason}.</span>
        <small>
          {line}:{column + 1}
        </small>
      </button>
      <p x-if={lacksTypes} className="row aside">
        More converts with types. The command has those of your whole project; here there is only this file.
      </p>
    </div>
  );
}
