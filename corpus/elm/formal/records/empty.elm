nothing : {};
nothing = {};
main = [nothing, {}]
