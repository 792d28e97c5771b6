module Todo exposing (Model, Msg(..), init, remaining, update)


type alias Item =
    { id : Int, title : String, done : Bool }


type alias Model =
    { items : List Item, draft : String }


type Msg
    = Typed String
    | Submitted
    | Toggled Int


init : () -> ( Model, Cmd Msg )
init _ =
    ( Model [] "", Cmd.none )


toggle : Int -> Item -> Item
toggle id item =
    { item | done = xor item.done (item.id == id) }


update : Msg -> Model -> ( Model, Cmd Msg )
update msg ({ items, draft } as model) =
    ( case msg of
        Typed text ->
            { model | draft = text }

        Submitted ->
            { model | draft = "", items = Item (List.length items) draft False :: items }

        Toggled id ->
            { model | items = List.map (toggle id) items }
    , Cmd.none
    )


remaining : Model -> Int
remaining =
    .items >> List.filter (not << .done) >> List.length
