console.log(JSON.stringify({ result: {} }));
