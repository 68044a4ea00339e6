export default <p x-on:click_window_outside={close} />;
