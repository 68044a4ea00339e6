import { Trans } from '@lingui/react/macro';

export default ({ isNew }) => <Trans>Hello <b x-if={isNew}>again</b></Trans>;
