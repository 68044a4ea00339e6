export default () => (
  <>
    <p
      // before
      x-if={
        false // inside
      } // after
    />
    {
      // between
    }
    <p
      /* before */ x-else
      x-for={/* a */ (n /* b */, i) /* c */ in /* d */ [5] // e
      }
      x-class={'a' // f
      }
      // last
    >{n}{i}</p>
  </>
);
