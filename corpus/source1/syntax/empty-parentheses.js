const unit = ();
