process.on('exit', () => console.error(JSON.stringify(Object.keys(require.cache))));
