import { useState } from 'react';
import * as Own from './components.tsx';

export function useFields() {
  const [isOn, setIsOn] = useState(false);
  const [text, setText] = useState('');
  const [choice, setChoice] = useState<string | null>(null);
  const [level, setLevel] = useState(0);
  return [
    <Own.RadixSwitch x-model={isOn} />, // Write x-model:checked
    <Own.RadixCheckbox x-model={isOn} />, // Write x-model:checked
    <Own.RadixTabs x-model={text} />, // Write x-model:value
    <Own.BaseToggle x-model={isOn} />, // Write x-model:checked
    <Own.MantineSwitch x-model={isOn} />, // Write x-model:checked_onChange
    <Own.MantineModal x-model={isOn} />, // Write x-model:opened_onClose
    <Own.MuiDialog x-model={isOn} />, // Write x-model:open_onClose
    <Own.AriaSwitch x-model={isOn} />, // Write x-model:isSelected_onChange

    // Those spellings pass.
    <Own.RadixSwitch x-model:checked={isOn} />,
    <Own.RadixCheckbox x-model:checked={isOn} />,
    <Own.RadixTabs x-model:value={text} />,
    <Own.BaseToggle x-model:checked={isOn} />,
    <Own.MantineSwitch x-model:checked_onChange={isOn} />,
    <Own.MantineModal x-model:opened_onClose={isOn} />,
    <Own.MuiDialog x-model:open_onClose={isOn} />,
    <Own.AriaSwitch x-model:isSelected_onChange={isOn} />,

    // These work with value and onChange.
    <Own.BaseInput x-model={text} />,
    <Own.MantineInput x-model={text} />,
    <Own.MantineSelect x-model={choice} />,
    <Own.MantineSlider x-model={level} />,
    <Own.MuiField x-model={text} />,
    <Own.AriaField x-model={text} />,
    <Own.PlainInput x-model={text} />,
    <Own.PlainSelect x-model={text} />,
    <Own.PlainTextarea x-model={text} />,
  ];
}
