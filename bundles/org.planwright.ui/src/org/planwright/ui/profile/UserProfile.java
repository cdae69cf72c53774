package org.planwright.ui.profile;

import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IDisposable;
import org.eclipse.ui.services.IServiceLocator;
import org.planwright.storage.Profile;

/** The workbench service for what is remembered of one user between runs. */
public final class UserProfile implements IDisposable {
    private final ProfileFiles files = new ProfileFiles(Profile.home());
    private final Settings settings = new Settings(files);

    private UserProfile() {}

    /** Makes the service when it is first asked for. */
    public static final class Factory extends AbstractServiceFactory {
        @Override
        @SuppressWarnings("rawtypes")
        public Object create(Class serviceInterface, IServiceLocator parentLocator, IServiceLocator locator) {
            return new UserProfile();
        }
    }

    public static UserProfile get() {
        return PlatformUI.getWorkbench().getService(UserProfile.class);
    }

    public Settings settings() {
        return settings;
    }

    public ProfileFiles files() {
        return files;
    }

    public RecentPlans recent() {
        return new RecentPlans(files);
    }

    public ViewStates viewStates() {
        return new ViewStates(files);
    }

    @Override
    public void dispose() {
        files.flush();
    }
}
