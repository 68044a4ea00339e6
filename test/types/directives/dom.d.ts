// The little of the DOM that the fixtures read, beyond React's empty interfaces. The real one doubles the time to load.
interface HTMLInputElement {
  value: string;
  checked: boolean;
}
interface HTMLTextAreaElement {
  value: string;
}
interface HTMLSelectElement {
  selectedIndex: number;
  value: string;
}
interface HTMLAnchorElement {
  href: string;
}
interface HTMLButtonElement {
  disabled: boolean;
}
