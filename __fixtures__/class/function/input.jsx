const NavLink = ({ className }) => <a className={className({ isActive: true })} />;
const own = ({ isActive }) => (isActive ? 'active' : '');

export default () => (
  <>
    <NavLink className={own} x-class="a" />
    <NavLink {...{ className: own }} x-class="b" />
  </>
);
