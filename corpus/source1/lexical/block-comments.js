/** Width times height.
 * // not a line comment
 **/
const area = (w /* cm */, h) => w */* cm */ h;
