declare module 'rangekit/styles.css';
