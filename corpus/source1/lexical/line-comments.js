// a comment with "quotes" and /* an opener
1; // and one after code
