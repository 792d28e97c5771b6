module PhantomsDiffer exposing (..)

type Id owner = Id Int
type User = User
type Post = Post

user : Id User
user = Id 1

post : Id Post
post = user
