import { Button, Checkbox, Flex, Form, Input, Radio, Result, Typography } from 'antd';
import { Else, If } from 'jsx-directives/tags';
import { useState } from 'react';
import type { Account } from './account.ts';
import { clearDraft, saveDraft } from './draft.ts';
import type { FormStore } from './store.ts';

export function SignUp({ form }: { form: FormStore<Account> }) {
  const [account, setAccount] = useState<Account>();
  const [isSubmitting, setSubmitting] = useState(false);

  async function submit() {
    setSubmitting(true);
    const isValid = await form.validate();
    setSubmitting(false);
    if (!isValid) return;
    setAccount(form.values());
    reset();
  }

  function reset() {
    form.reset();
    clearDraft();
  }

  return (
    <If when={account}>
      <Result
        status="success"
        title={`Welcome, ${account?.username}!`}
        subTitle={`${account?.email} is on the ${account?.plan} plan.`}
      />
      <Else>
        <Form
          layout="vertical"
          onFinish={submit}
          onChange={() => saveDraft(form.values())}
          onChange:debounce={200}
        >
          <Typography.Title level={2}>Sign up</Typography.Title>
          <Form.Item label="Username" hasFeedback x-field={form.username}>
            <Input autoComplete="username" />
          </Form.Item>
          <Form.Item label="Email" hasFeedback x-field={form.email}>
            <Input autoComplete="email" />
          </Form.Item>
          <Form.Item label="Password" hasFeedback x-field={form.password}>
            <Input.Password autoComplete="new-password" />
          </Form.Item>
          <Form.Item label="Plan" x-field={form.plan}>
            <Radio.Group aria-label="Plan">
              <Radio value="free">Free</Radio>
              <Radio value="team">Team</Radio>
            </Radio.Group>
          </Form.Item>
          <Form.Item valuePropName="checked" x-field={form.terms}>
            <Checkbox>I accept the terms</Checkbox>
          </Form.Item>
          <Flex gap="small">
            <Button type="primary" htmlType="submit" loading={isSubmitting}>
              Create account
            </Button>
            <Button onClick={reset}>Reset</Button>
          </Flex>
        </Form>
      </Else>
    </If>
  );
}
