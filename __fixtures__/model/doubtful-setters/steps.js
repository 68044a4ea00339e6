export default ({ $ }) => expect($('input').value).toBe('a');
