module TwoModulesUnderOneName exposing (..)

import Dict as Keyed
import Set as Keyed
import List as L

found = Keyed.get "k"
lengths = ( L.length [], List.length [] )
