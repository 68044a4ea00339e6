const log = []
const note = (text) => log.push(text)

function run() {
  note('a');
  <p x-if={note('b') ? true : false} />
  note('c')
  {}
  <p x-if={{ on: note('d') }.on} />
  if (log) <p {...{ id: note('e') }} x-class="a" />
  return<p x-for={text in log}>{text}</p>
}

export default run
