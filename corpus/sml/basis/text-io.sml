fun lines (input : TextIO.instream) =
  case TextIO.inputLine input of NONE => [] | SOME l => l :: lines input
fun say out s = (TextIO.output (out, s); TextIO.flushOut out);
val typed = lines TextIO.stdIn;
val count = length typed;
