"""What the Poly/ML judge needs: reading SML text, comparing types and asking the compiler."""
