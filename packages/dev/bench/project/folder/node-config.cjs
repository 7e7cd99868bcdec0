console.log(JSON.stringify({ result: require('config') }));
