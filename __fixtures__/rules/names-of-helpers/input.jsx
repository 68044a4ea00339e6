const classNames = 'a',
  asList = 'b',
  asList2 = 'c',
  mergeProps = 'd',
  showStyle = 'e';

export default function App({ nonEmpty = 'f', appendClass = 'g' }) {
  return (
    <>
      <p x-for={n in 1} {...{ id: 'x' }} x-class={classNames} x-show={true}>
        {asList + asList2 + mergeProps + showStyle + nonEmpty + appendClass}
      </p>
      <p x-empty x-class="none" />
    </>
  );
}
