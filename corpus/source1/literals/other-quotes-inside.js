"it's" + 'a "word"' + `'both' "kinds" and \``;
