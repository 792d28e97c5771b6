module SearchTree exposing (Tree, fromList, height, sort)


type Tree a
    = Empty
    | Node (Tree a) a (Tree a)


insert : comparable -> Tree comparable -> Tree comparable
insert x tree =
    case tree of
        Empty ->
            Node Empty x Empty

        Node left y right ->
            case compare x y of
                LT ->
                    Node (insert x left) y right

                GT ->
                    Node left y (insert x right)

                EQ ->
                    tree


fold : (b -> a -> b -> b) -> b -> Tree a -> b
fold node empty tree =
    case tree of
        Empty ->
            empty

        Node left x right ->
            node (fold node empty left) x (fold node empty right)


fromList : List comparable -> Tree comparable
fromList =
    List.foldl insert Empty


height : Tree a -> Int
height =
    fold (\l _ r -> 1 + max l r) 0


sort : List comparable -> List comparable
sort =
    fromList >> fold (\l x r -> l ++ x :: r) []
