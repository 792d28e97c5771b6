let x=5 in (let y=x+2 in x+y end) end
