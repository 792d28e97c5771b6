(* Compiles programs with Poly/ML, each in a name space of its own, and reports their parse trees.

   Each line of the file `jobs` is a program's file name, then a pair for each of its top-level
   declarations: the offset where it ends, and `run` or `skip`. Poly/ML makes a name known only by
   running its declaration, so those that later ones may need are marked `run`.

   The report on NAME goes to NAME.report, as lines of tab-separated fields:
     node DEPTH START BINDS DECLARED TYPE    a node of the parse tree, in preorder
     error MESSAGE
     done
   A type constructor of the program is printed as name@offset, with the offset of its declaration.

   Everything is inside one expression, so that the programs see none of these names. *)
let
  val global = PolyML.globalNameSpace
  val programName = "program"
  val runLimit = Time.fromMilliseconds 500

  fun readFile name =
    let val stream = TextIO.openIn name
    in TextIO.inputAll stream before TextIO.closeIn stream end

  fun offsetInProgram ({file, startPosition, ...} : PolyML.location) =
    if file = programName then Int.toString startPosition else ""

  fun tag (PolyML.ContextLocation place) =
        (case offsetInProgram place of "" => "" | offset => "@" ^ offset)
    | tag _ = ""

  fun oneLine (PolyML.PrettyBlock (_, _, context, parts)) =
        concat (map oneLine parts @ map tag context)
    | oneLine (PolyML.PrettyString text) = String.map (fn #"\n" => #" " | c => c) text
    | oneLine (PolyML.PrettyStringWithWidth (text, _)) = text
    | oneLine _ = " "

  fun freshNameSpace () : PolyML.NameSpace.nameSpace =
    let
      fun table inherited =
        let
          val entries = ref []
          fun lookup name =
            case List.find (fn (key, _) => key = name) (!entries) of
              SOME (_, value) => SOME value
            | NONE => inherited name
        in (lookup, fn entry => entries := entry :: !entries, fn () => !entries) end
      val (lookupVal, enterVal, allVal) = table (#lookupVal global)
      val (lookupType, enterType, allType) = table (#lookupType global)
      val (lookupFix, enterFix, allFix) = table (#lookupFix global)
      val (lookupStruct, enterStruct, allStruct) = table (#lookupStruct global)
      val (lookupSig, enterSig, allSig) = table (#lookupSig global)
      val (lookupFunct, enterFunct, allFunct) = table (#lookupFunct global)
    in
      {lookupVal = lookupVal, enterVal = enterVal, allVal = allVal,
       lookupType = lookupType, enterType = enterType, allType = allType,
       lookupFix = lookupFix, enterFix = enterFix, allFix = allFix,
       lookupStruct = lookupStruct, enterStruct = enterStruct, allStruct = allStruct,
       lookupSig = lookupSig, enterSig = enterSig, allSig = allSig,
       lookupFunct = lookupFunct, enterFunct = enterFunct, allFunct = allFunct}
    end

  fun reportTree report depth ((place, properties) : PolyML.parseTree) =
    let
      fun field select = concat (map select properties)
      (* Only in the name of a `fun` clause do the references come before the definition. *)
      fun binds (PolyML.PTdefId _ :: _) = "name"
        | binds (PolyML.PTreferences _ :: rest) = if binds rest = "" then "" else "function"
        | binds (_ :: rest) = binds rest
        | binds [] = ""
      fun declared (PolyML.PTdeclaredAt place) = offsetInProgram place
        | declared _ = ""
      fun typeText (PolyML.PTtype t) =
            oneLine (PolyML.NameSpace.Values.printType (t, 100000, SOME global))
        | typeText _ = ""
      val definition = binds properties
    in
      report ["node", Int.toString depth, Int.toString (#startPosition place), definition,
              field declared, if definition = "" then "" else field typeText];
      app (fn PolyML.PTfirstChild next => reportTree report (depth + 1) (next ()) | _ => ())
          properties;
      app (fn PolyML.PTnextSibling next => reportTree report depth (next ()) | _ => ()) properties
    end

  (* The code of source[start, stop), or NONE if it is rejected. *)
  fun compile report nameSpace (source, start, stop) =
    let
      val position = ref start
      fun next () =
        if !position >= stop then NONE
        else SOME (String.sub (source, !position)) before position := !position + 1
      fun onMessage {message, hard, location = _, context = _} =
        if hard then report ["error", oneLine message] else ()
      val code = ref NONE
      fun onResult (tree, result) =
        (code := result;
         if isSome result then Option.app (reportTree report 0) tree else ();
         fn () => ())
      open PolyML.Compiler
    in
      PolyML.compiler
        (next, [CPNameSpace nameSpace, CPFileName programName, CPLineOffset (fn () => !position),
                CPErrorMessageProc onMessage, CPCompilerResultFun onResult]) ();
      !code
    end

  (* SOME (code ()), or NONE if that raises an exception or passes the limit. *)
  fun attempt code =
    let
      open Thread
      val result = ref NONE
      val lock = Mutex.mutex ()
      val finished = ConditionVar.conditionVar ()
      fun work () =
        (result := (SOME (code ()) handle _ => NONE);
         Mutex.lock lock; ConditionVar.signal finished; Mutex.unlock lock)
      val () = Mutex.lock lock
      val worker = Thread.fork (work, [Thread.MaximumMLStack (SOME 10000000)])
      val inTime = ConditionVar.waitUntil (finished, lock, Time.+ (Time.now (), runLimit))
    in
      Mutex.unlock lock;
      if inTime then () else (Thread.kill worker handle _ => ());
      !result
    end

  fun judge (name, declarations) =
    let
      val source = readFile name
      val output = TextIO.openOut (name ^ ".report")
      fun report fields = TextIO.output (output, String.concatWith "\t" fields ^ "\n")
      val nameSpace = freshNameSpace ()
      fun enter {values, types, fixes, structures, signatures, functors} =
        (app (#enterVal nameSpace) values; app (#enterType nameSpace) types;
         app (#enterFix nameSpace) fixes; app (#enterStruct nameSpace) structures;
         app (#enterSig nameSpace) signatures; app (#enterFunct nameSpace) functors)
      (* A declaration that fails to run is compiled again with each later one, which is the only
         way to keep its names in scope. *)
      fun continue (start, stuck, stopText :: action :: rest) =
            let val stop = valOf (Int.fromString stopText)
            in
              case compile report nameSpace (source, start, stop) of
                NONE => ()
              | SOME code =>
                  if stuck then continue (start, true, rest)
                  else if action = "skip" then continue (stop, false, rest)
                  else
                    case attempt code of
                      SOME results => (enter results; continue (stop, false, rest))
                    | NONE => continue (start, true, rest)
            end
        | continue _ = ()
    in
      (* A fault inside the compiler costs this program its verdict, and no other. *)
      (continue (0, false, declarations); report ["done"]) handle _ => ();
      TextIO.closeOut output
    end

  fun job line =
    case String.tokens Char.isSpace line of
      name :: declarations => judge (name, declarations)
    | [] => ()
in
  app job (String.tokens (fn c => c = #"\n") (readFile "jobs"));
  OS.Process.terminate OS.Process.success
end : unit;
