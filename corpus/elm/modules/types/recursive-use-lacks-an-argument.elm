module RecursiveUseLacksAnArgument exposing (..)

type Chain a = End | Link a Chain
