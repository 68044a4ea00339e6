export default <Popup x-on:click_outside={close} />;
