struct Tree<T>(T, Vec<Tree<T>>);
