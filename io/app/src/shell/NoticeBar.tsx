import { CircleAlert, X } from 'lucide-react';
import { useEffect } from 'react';
import { Sentence } from '../forms/Sentence';
import { setState, useStore } from '../project/store';
import { IconButton } from '../widgets/IconButton';

const dismiss = () => setState({ notice: undefined });

export function NoticeBar() {
  const notice = useStore((state) => state.notice);
  useEffect(() => {
    if (!notice || notice.isError) return;
    const timer = setTimeout(dismiss, 5000 + 60 * notice.text.length);
    return () => clearTimeout(timer);
  }, [notice]);

  return (
    <div className="notices" role="status" aria-label="Notice">
      {notice && (
        <div className="notice">
          {notice.isError && <CircleAlert aria-label="Error" />}
          <span>
            <Sentence text={notice.text} />
          </span>
          {notice.action && (
            <button type="button" className="small" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
