export default (props) => <form x-on:submit_ctrl={props.run} />;
