function First() {
  return <p
    x-if={
      // A line break after return would end the statement.
      true
    }
  >a</p>;
}

function Second() {
  return <p x-for={
    n in
    1
  }>b</p>;
}

export default () => <><First /><Second /></>;
