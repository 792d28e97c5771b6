undefined + undefined;
