import { Component } from 'react';
import { placeOrder } from './api';
import { AddressForm, Button, Price } from './ui';

const FREE_SHIPPING_FROM = 5000;

export default class Checkout extends Component {
  state = { address: null, isSending: false, receipt: null, problems: [] };

  get subtotal() {
    return this.props.items.reduce((sum, item) => sum + item.cents * item.quantity, 0);
  }

  submit = async (event) => {
    event.preventDefault();
    this.setState({ isSending: true, problems: [] });
    try {
      const receipt = await placeOrder({ items: this.props.items, address: this.state.address });
      this.setState({ receipt });
      this.props.onDone(receipt);
    } catch (error) {
      this.setState({ problems: error.problems ?? [error.message] });
    } finally {
      this.setState({ isSending: false });
    }
  };

  render() {
    const { items, currency } = this.props;
    const { address, isSending, receipt, problems } = this.state;
    const shipping = this.subtotal >= FREE_SHIPPING_FROM ? 0 : 495;
    return (
      <main>
        <article x-if={receipt}>
          <h1>Thank you</h1>
          <p>Order {receipt.number} is on its way.</p>
        </article>
        <form x-else onSubmit={this.submit} x-class={{ busy: isSending }}>
          <h1>Checkout</h1>
          <ol>
            <li x-for={item in items} key={item.sku}>
              <img src={item.image} alt="" width={48} height={48} loading="lazy" />
              {item.quantity} &times; {item.name}
              <Price cents={item.cents * item.quantity} currency={currency} />
            </li>
          </ol>
          <dl>
            <dt>Shipping</dt>
            <dd>
              <em x-if={shipping === 0}>Free</em>
              <Price x-else cents={shipping} currency={currency} />
            </dd>
            <dt>Total</dt>
            <dd>
              <Price cents={this.subtotal + shipping} currency={currency} bold />
            </dd>
          </dl>
          <AddressForm value={address} onChange={(next) => this.setState({ address: next })} />
          <p x-for={(problem, index) in problems} key={index} role="alert">
            {problem}
          </p>
          <Button type="submit" disabled={!address || isSending}>
            Pay now
          </Button>
        </form>
      </main>
    );
  }
}
