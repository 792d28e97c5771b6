`costs $5, {roughly}, or \${price}` + "${plain}";
