module Queue exposing (Queue, empty, pop, push)


type Queue a
    = Queue (List a) (List a)


empty : Queue a
empty =
    Queue [] []


push : a -> Queue a -> Queue a
push item (Queue front back) =
    Queue front (item :: back)


pop : Queue a -> Maybe ( a, Queue a )
pop queue =
    case queue of
        Queue [] [] ->
            Nothing

        Queue [] back ->
            pop (Queue (List.reverse back) [])

        Queue (item :: front) back ->
            ( item, Queue front back )
