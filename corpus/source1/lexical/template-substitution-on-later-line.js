const who = "you";
`dear
  ${who}`;
