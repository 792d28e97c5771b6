/* outer /* inner */ 1; */
