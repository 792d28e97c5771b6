const me = () => this;
