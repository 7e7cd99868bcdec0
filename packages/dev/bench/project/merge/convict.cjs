// The least that convict can do: nothing is declared or validated.
require('./report.cjs')(require('convict')({}).loadFile(['base.json', 'top.json']).getProperties());
