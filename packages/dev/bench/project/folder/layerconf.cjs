console.log(JSON.stringify({ result: require('layerconf').loadConfigSync().toObject() }));
