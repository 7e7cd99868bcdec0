module.exports = (values) => {
  const result = require('node:crypto').createHash('sha256').update(JSON.stringify(values)).digest('hex');
  console.log(JSON.stringify({ result }));
};
