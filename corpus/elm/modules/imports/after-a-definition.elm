module AfterADefinition exposing (..)

answer = 42

import Dict
