// Compiled by commit 1fdba4e, as a published library would be. Never edit or regenerate this file.
import { Component, useState } from 'react';
import { resolveValue } from 'jsx-directives/runtime';
import { Memo, bindSelect, propsFor, typedText, typedValue, withOptions } from "jsx-directives/runtime/react";
import { appendClass, asList, bindCheckbox, bindInput, bindRadio, bootstrapOnce, chain, classNames, fieldValue, isOneOf, mapIn, mapOf, mergeProps, nonEmpty, onValue, renderBranch, setClassStateIn, setIn, setStateIn, showStyle, toNumber, trimText, withModifiers, withoutKey } from "jsx-directives/runtime";
import { bootstrap, default as HintDirective } from "./hint.js";
import { jsx as _jsx, jsxs as _jsxs } from "react/jsx-runtime";
bootstrapOnce(bootstrap, {
  "prefix": "?"
});
const memoSite = {};
const onceSite = {};
const CITIES = [{
  name: 'Oslo'
}, {
  name: 'Lima'
}];
const usePair = first => useState(first);
const Field = ({
  id,
  value,
  onChange
}) => _jsx("input", {
  id: id,
  value: value,
  onChange: onChange
});
const Panel = props => _jsx("aside", {
  ...props
});
class Counter extends Component {
  state = {
    form: {
      note: ''
    }
  };
  render() {
    return _jsxs("label", {
      children: [_jsx("input", {
        id: "note",
        value: this.state.form.note ?? "",
        onChange: event2 => setClassStateIn(this, ["form", "note"], event2.target.value)
      }), this.state.form.note]
    });
  }
}
export default function Sample({
  extra = {
    className: 'extra',
    key: 'k'
  },
  type = 'checkbox',
  sizes = ['s', 'm'],
  footer = () => 'end'
}) {
  const [form, setForm] = useState({
    name: '',
    age: null,
    tags: [],
    size: 's',
    city: null,
    isOn: false,
    price: 1,
    late: ''
  });
  const [rows, setRows] = useState([{
    id: 1,
    text: 'a'
  }, {
    id: 2,
    text: 'b'
  }]);
  const [scores, setScores] = useState(new Map([['ann', {
    points: '1'
  }]]));
  const [pair, setPair] = usePair({
    word: ''
  });
  const [log, setLog] = useState([]);
  const note = entry => setLog(all => [...all, entry]);
  return _jsxs("main", {
    children: [typedText(_jsx("input", {
      id: "name",
      onChange: chain(event2 => setStateIn(setForm, ["name"], trimText(event2.target.value)), () => note('own')),
      value: form.name ?? ""
    }), {
      convert: trimText
    }), typedText(_jsx("input", {
      id: "age",
      type: "number",
      value: form.age ?? "",
      onChange: event2 => setStateIn(setForm, ["age"], toNumber(event2.target.value))
    }), {
      convert: toNumber
    }), _jsx("input", {
      id: "tag",
      type: "checkbox",
      ...bindCheckbox({
        value: "new"
      }, form.tags, next => setStateIn(setForm, ["tags"], next))
    }), asList(sizes).map((size, index2) => _jsx("input", {
      id: size,
      type: "radio",
      ...bindRadio({
        value: size
      }, form.size, next => setStateIn(setForm, ["size"], next))
    }, index2)), typedText(_jsx("input", {
      id: "any",
      ...bindInput({
        type: type
      }, form.isOn, next => setStateIn(setForm, ["isOn"], next))
    }), {}), typedText(_jsx("input", {
      id: "late",
      value: form.late ?? "",
      onChange: chain()
    }), {
      commit: next => setStateIn(setForm, ["late"], next)
    }), withOptions(_jsx("select", {
      id: "city",
      ...bindSelect({}, form.city, next => setStateIn(setForm, ["city"], next)),
      children: asList(CITIES).map((city, index2) => _jsx("option", {
        value: city,
        children: city.name
      }, index2))
    })), typedValue(_jsx(Field, {
      id: "price",
      value: fieldValue(form.price),
      onChange: onValue(next => setStateIn(setForm, ["price"], toNumber(next)))
    }), {
      convert: toNumber
    }), _jsx(Field, {
      id: "word",
      value: pair.word,
      onChange: onValue(next => setPair(setIn(pair, ["word"], next)))
    }), asList(rows).map((row, index2) => _jsx(Memo, {
      site: memoSite,
      deps: [row],
      rows: [index2],
      render: () => _jsx("input", {
        id: `row${row.id}`,
        value: row.text ?? "",
        onChange: event2 => setStateIn(setRows, [index2, "text"], event2.target.value)
      })
    }, row.id)), asList(scores).map(([name, score], index2) => _jsx("input", {
      id: name,
      value: score.points ?? "",
      onChange: event2 => setStateIn(setScores, [index2, 1, "points"], event2.target.value)
    }, index2)), _jsx(Counter, {}), _jsx("button", {
      id: "once",
      onClick: withModifiers(() => note('once'), ["once", "prevent"], {
        site: onceSite
      })
    }), _jsx("input", {
      id: "keys",
      onKeyDown: withModifiers(event => note(resolveValue([event])), [], {
        keys: ["enter"]
      })
    }), _jsxs("section", {
      children: [asList(1).map((n, index2) => _jsx("i", {
        ...withoutKey(extra),
        className: appendClass(mergeProps("className", [extra]), {
          on: form.isOn
        })
      }, mergeProps("key", [extra]) ?? index2)), _jsx("b", {
        style: showStyle(form.isOn, {
          color: 'red'
        }),
        className: classNames("plain")
      }), _jsx(Panel, {
        ...(form.isOn ? null : {
          style: showStyle(false, void 0, Panel)
        })
      }), nonEmpty(asList(log).map((entry, index2) => _jsx("u", {
        children: entry
      }, index2))) ?? _jsx("s", {
        children: "none"
      }), mapOf(sizes, (size, {
        index
      }, _, key2) => _jsxs("em", {
        children: [index, size]
      }, key2)), nonEmpty(mapIn({
        a: 1
      }, (value, {
        key
      }, _, key2) => _jsxs("em", {
        children: [key, value]
      }, key2))) ?? "none", (() => {
        const subject = form.size;
        return isOneOf(subject, sizes.slice(1)) ? "large" : "small";
      })(), footer ? renderBranch(footer) : null, _jsx(HintDirective, {
        Elm: "q",
        props: propsFor("q", {}),
        options: "why",
        next: (Elm, nextProps) => _jsx(Elm, {
          ...nextProps
        })
      })]
    }), _jsx("output", {
      children: JSON.stringify({
        form,
        rows,
        scores: [...scores],
        pair
      })
    })]
  });
}
