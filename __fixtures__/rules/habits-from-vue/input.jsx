import { Activity, Suspense as Wait } from 'react';

const Card = (props) => props.default;

export const unused = (isShown) => (
  <>
    <template x-if={isShown}><b /></template>
    <template key={n} x-for={n in 2}><b /></template>
    <template x-if={isShown} shadowrootmode="open"><b /></template>
    <Wait x-show={isShown} />
    <Activity x-show={isShown} />
  </>
);

export default () => <Card><b x-slot:default /></Card>;
