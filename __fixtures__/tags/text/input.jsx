import { Else, If } from 'jsx-directives/tags';

export default () => (
  <>
    <p><If when={true}>&lt;a&gt; &amp;amp; &quot;it's" \n `${'{'}</If></p>
    <p><If when={true}>&lt;&#123;&nbsp;\u0041 "it's"</If></p>
    <p><If when={true}>
      two
      lines
    </If></p>
    <p>[<If when={true}> padded </If>]</p>
    <p>[<If when={true}> </If>]</p>
    <p><If when={true}><b /> <i /></If></p>
    <p><If when={true}><b /> <Else>no</Else> </If></p>
    <p><If when={false}>no<Else>{' '}a{' '}</Else></If></p>
  </>
);
