/** The requests that have a position in their question or their answer. */
import type { Feature } from '../request.ts';
import { codeAction, willRenameFiles } from './actions.ts';
import { completion, resolveCompletion } from './completions.ts';
import { diagnostic } from './diagnostics.ts';
import { hover, inlayHint, semanticTokens, signatureHelp } from './display.ts';
import { located, workspaceSymbol } from './locations.ts';
import { documentHighlight, prepareRename, references, rename } from './references.ts';
import { asWritten } from './written.ts';

export const FEATURES: Partial<Record<string, Feature>> = {
  'textDocument/diagnostic': diagnostic,
  'textDocument/completion': completion,
  'completionItem/resolve': resolveCompletion,
  'textDocument/codeAction': codeAction,
  'workspace/willRenameFiles': willRenameFiles,

  'textDocument/hover': hover,
  'textDocument/signatureHelp': signatureHelp,
  'textDocument/inlayHint': inlayHint,
  'textDocument/semanticTokens/full': semanticTokens,
  'textDocument/semanticTokens/range': semanticTokens,

  'textDocument/references': references,
  'textDocument/documentHighlight': documentHighlight,
  'textDocument/prepareRename': prepareRename,
  'textDocument/rename': rename,

  'textDocument/definition': located,
  'textDocument/typeDefinition': located,
  'textDocument/implementation': located,
  'custom/textDocument/sourceDefinition': located,
  'textDocument/prepareCallHierarchy': located,
  'callHierarchy/incomingCalls': located,
  'callHierarchy/outgoingCalls': located,
  'textDocument/codeLens': located,
  'codeLens/resolve': located,
  'workspace/symbol': workspaceSymbol,

  'textDocument/documentSymbol': asWritten,
  'textDocument/foldingRange': asWritten,
  'textDocument/selectionRange': asWritten,
  'textDocument/linkedEditingRange': asWritten,
  'textDocument/formatting': asWritten,
  'textDocument/rangeFormatting': asWritten,
  'textDocument/onTypeFormatting': asWritten,
};
