/** Cucumber insists on a formatter for standard output. Our reports are made from the results instead. */
export default { type: 'formatter', formatter: (): void => {} };
