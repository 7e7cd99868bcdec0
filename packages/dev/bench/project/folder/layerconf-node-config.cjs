console.log(JSON.stringify({ result: require('layerconf/node-config').util.toObject() }));
