export { screenText } from '../../client/view.js';
