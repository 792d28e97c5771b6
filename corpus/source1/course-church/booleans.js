// A boolean chooses between two things.
const yes = a => b => a;
const no = a => b => b;

const not = p => a => b => p(b)(a);
const and = p => q => a => b => p(q(a)(b))(b);
const or = p => q => a => b => p(a)(q(a)(b));

const to_bool = p => p(true)(false);

display(to_bool(not(no)));
display(and(yes)(no)("both")("not both"));
display(or(no)(yes)(1)(0));

to_bool(or(and(yes)(no))(not(no)));
