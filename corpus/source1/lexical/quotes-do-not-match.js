const s = "mixed';
